package org.commshed.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.commshed.home.OnlinePreferences;
import org.commshed.online.Service;

/** Every service, on this machine: the real tiles of São Tomé, one place, one simulated building, and a base map of one colour. */
public final class SaoTomeServer implements AutoCloseable {
    public static final int TILE_COLOUR = 0xff00ff;
    public final List<String> requests = new CopyOnWriteArrayList<>();
    public volatile boolean refusing;

    private final Path tiles = Run.shared("field/geodata/sao-tome");
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    /** Starts the server, and points all of the addresses at it. */
    public SaoTomeServer(OnlinePreferences preferences) throws IOException {
        server.createContext("/", this::answer);
        server.start();
        Stream.of(Service.values())
                .forEach(service ->
                        preferences.setAddress(service, service.usualAddress().replaceFirst("https://[^/]+", root())));
        preferences.preferences().save();
    }

    public String root() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(path);
        byte[] body = content(path.replaceFirst(".*/", ""));
        String range = exchange.getRequestHeaders().getFirst("Range");
        if (refusing || body.length == 0) {
            exchange.sendResponseHeaders(refusing ? 403 : 404, -1);
        } else {
            if (range != null) {
                String[] ends = range.split("[=-]");
                exchange.getResponseHeaders().set("Content-Range", range.replace('=', ' ') + "/" + body.length);
                body = Arrays.copyOfRange(body, Integer.parseInt(ends[1]), Integer.parseInt(ends[2]) + 1);
            }
            exchange.sendResponseHeaders(range == null ? 200 : 206, body.length);
            exchange.getResponseBody().write(body);
        }
        exchange.close();
    }

    private byte[] content(String name) throws IOException {
        if (name.equals("search")) {
            return "[{\"display_name\":\"São Tomé, Água Grande\",\"lat\":\"0.3389\",\"lon\":\"6.7313\"}]"
                    .getBytes(StandardCharsets.UTF_8);
        }
        if (name.equals("interpreter")) {
            return """
                    {"elements": [{"type": "way", "id": 1, "tags": {"building": "yes", "height": "40"}, "geometry": [
                      {"lat": 0.3370, "lon": 6.7280}, {"lat": 0.3370, "lon": 6.7290}, {"lat": 0.3380, "lon": 6.7290},
                      {"lat": 0.3380, "lon": 6.7280}, {"lat": 0.3370, "lon": 6.7280}]}]}""".getBytes(StandardCharsets.UTF_8);
        }
        if (name.endsWith(".png")) {
            BufferedImage tile = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
            tile.setRGB(0, 0, TILE_COLOUR);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(tile, "png", png);
            return png.toByteArray();
        }
        Path file = tiles.resolve(name.replace("COG_30", "COG_10"));
        return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
