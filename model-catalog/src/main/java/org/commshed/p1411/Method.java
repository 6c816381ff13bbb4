package org.commshed.p1411;

import java.util.List;
import org.commshed.model.Limit;
import org.commshed.model.PropagationModel;
import org.commshed.model.Term;

/** One of the Recommendation's methods, prepared for a radio. */
interface Method extends PropagationModel.Loss {
    Term LOCATION = new Term("location_db", "Location variability");

    List<Limit> limits();

    default List<String> warnings() {
        return List.of();
    }
}
