package obligo;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the judges warm behind a loopback port, one request at a time. Arguments: the file to
 * write the port to, and the id of the process to end with (0: end after an idle hour).
 */
public final class JudgeServer {
  static final class Request {
    String document, pdf, flavour;
    List<String> packages, profiles;
  }

  private static final long IDLE_LIMIT = 3_600_000;
  private static final Gson GSON = new Gson();
  private static final Map<List<String>, Judge> JUDGES = new HashMap<>();
  private static volatile long lastUse = System.currentTimeMillis();

  private static Object answer(Request request) throws Exception {
    if (request.pdf != null) {
      return PdfJudge.judge(Base64.getDecoder().decode(request.pdf), request.flavour);
    }
    if (!JUDGES.containsKey(request.packages)) {
      JUDGES.put(request.packages, new Judge(request.packages));
    }
    return JUDGES.get(request.packages).judge(request.document, request.profiles);
  }

  private static void handle(HttpExchange exchange) throws IOException {
    lastUse = System.currentTimeMillis();
    int status = 200;
    String reply;
    try {
      String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
      reply = GSON.toJson(answer(GSON.fromJson(body, Request.class)));
    } catch (Throwable e) {
      e.printStackTrace();
      status = 500;
      reply = e.toString();
    }
    byte[] bytes = reply.getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    try (var out = exchange.getResponseBody()) {
      out.write(bytes);
    }
  }

  private static boolean isWanted(long owner) {
    if (owner == 0) return System.currentTimeMillis() - lastUse < IDLE_LIMIT;
    return ProcessHandle.of(owner).isPresent();
  }

  public static void main(String[] args) throws Exception {
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", JudgeServer::handle);
    server.start();

    Path state = Path.of(args[0]);
    var address = Map.of("port", server.getAddress().getPort(), "pid", ProcessHandle.current().pid());
    Path written = Files.writeString(Path.of(args[0] + ".new"), GSON.toJson(address));
    Files.move(written, state, StandardCopyOption.ATOMIC_MOVE);

    // Removing the file is how a developer stops it.
    while (Files.exists(state) && isWanted(Long.parseLong(args[1]))) Thread.sleep(300);
    Files.deleteIfExists(state);
    Runtime.getRuntime().halt(0);
  }
}
