package org.finlay.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.finlay.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lines that another program sends and gets. The codes are those of JSON-RPC 2.0. */
@Timeout(300)
class ProtocolTest {
  private static final String GREETING =
      "{'jsonrpc':'2.0','id':'last','method':'greet','params':{'name':'Ω'}}";

  /** Reports once, and answers. */
  record Greet(String name) implements ScriptJob<String> {
    @Override
    public String run(Workspace workspace, Progress progress) {
      progress.report("Greeting", 0.5, OptionalDouble.of(2));
      return "Hello, " + name;
    }
  }

  /** Ends only by being cancelled. */
  record Linger() implements ScriptJob<String> {
    @Override
    public String run(Workspace workspace, Progress progress) {
      while (!progress.isCancelled()) {
        LockSupport.parkNanos(1_000_000);
      }
      throw new CancellationException();
    }
  }

  private static void serve(OutputStream out, String... lines) {
    List<Class<? extends SolverJob<?>>> kinds = new ArrayList<>(ScriptJob.PROMISED);
    kinds.addAll(List.of(Greet.class, Linger.class));
    byte[] input = String.join("\r\n", lines).replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    new Worker(new ByteArrayInputStream(input), out, kinds).run();
  }

  private static List<String> answers(String... lines) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    serve(out, lines);
    return out.toString(StandardCharsets.UTF_8).lines().map(String::strip).toList();
  }

  @Test
  void requestGetsItsProgressAndItsResultAndANoticeGetsNothing() {
    assertEquals(
        List.of(
            "{'jsonrpc':'2.0','method':'progress','params':"
                + "{'id':'last','phase':'Greeting','done':0.5,'secondsLeft':2.0}}",
            "{'jsonrpc':'2.0','id':'last','result':'Hello, Ω'}"),
        answers(
                GREETING.replace("'id':'last',", ""),
                "",
                "{'jsonrpc':'2.0','method':'no'}",
                GREETING)
            .stream()
            .map(line -> line.replace('"', '\''))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hello | -32700 | null | not JSON at column 1
          {'jsonrpc':'2.0','id':1,'method' | -32700 | null | on one line
          {jsonrpc:'2.0'} | -32700 | null | not JSON
          {} {} | -32700 | null | not JSON
          [] | -32600 | null | a JSON object
          null | -32600 | null | a JSON object
          {'id':1,'method':'read'} | -32600 | 1 | jsonrpc
          {'jsonrpc':'2.0','id':{},'method':'read'} | -32600 | null | id must be
          {'jsonrpc':'2.0','method':1} | -32600 | null | its method
          {'method':'solve','id':1,'jsonrpc':'2.0'} | -32601 | 1 | read, save, simulate, sweep, optimize
          {'jsonrpc':'2.0','id':1,'method':'read','params':[1]} | -32602 | 1 | by its name
          {'jsonrpc':'2.0','id':1,'method':'read'} | -32602 | 1 | is missing
          {'jsonrpc':'2.0','id':1,'method':'read','params':{'design':null}} | -32602 | 1 | is missing
          {'jsonrpc':'2.0','id':1,'method':'read','params':{'design':{}}} | -32602 | 1 | with its text
          {'jsonrpc':'2.0','id':1,'method':'read','params':{'design':5}} | -32602 | 1 | with its text
          {'jsonrpc':'2.0','id':1,'method':'greet','params':{'name':[]}} | -32602 | 1 | must be a string
          {'jsonrpc':'2.0','id':1,'method':'simulate','params':{'freq':1}} | -32602 | 1 | Known: design, frequencies, accuracy, setup, renormalize
          {'jsonrpc':'2.0','id':1,'method':'read','params':{'design':'absent'}} | 2 | 1 | absent: cannot read
          {'jsonrpc':'2.0','id':1,'method':'read','params':{'design':{'text':'<a/>'}}} | 2 | 1 | not a Finlay design
          """)
  void badRequestGetsAnErrorAndTheNextItsResult(String line, int code, String id, String words) {
    List<String> answers = answers(line, GREETING);
    JsonObject first = JsonParser.parseString(answers.get(0)).getAsJsonObject();
    assertEquals(id, first.get("id").toString());
    assertEquals(code, first.getAsJsonObject("error").get("code").getAsInt());
    String message = first.getAsJsonObject("error").get("message").getAsString();
    assertTrue(message.contains(words), message);
    assertTrue(answers.get(2).contains("Hello"), answers::toString);
  }

  @Test
  void deeplyNestedLineIsOnlyAnError() {
    String deep = "[".repeat(100_000) + "]".repeat(100_000);
    List<String> answers =
        answers("{'jsonrpc':'2.0','method':'cancel','params':{'id':" + deep + "}}", GREETING);
    assertTrue(answers.get(0).contains("-32700") && answers.get(2).contains("Hello"));
  }

  @Test
  void cancellingEndsOnlyTheRequestThatItNames() {
    List<String> answers =
        answers(
            "{'jsonrpc':'2.0','id':7,'method':'linger'}",
            GREETING,
            "{'jsonrpc':'2.0','method':'cancel','params':{'id':7}}");
    assertTrue(answers.get(0).contains("\"id\":7,\"error\":{\"code\":-32800"), answers::toString);
    assertTrue(answers.get(2).contains("Hello"), answers::toString);
  }

  @Test
  void silentJobDoesNotKeepAWorkerWhoseCallerIsGone() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    serve(closed, "{'jsonrpc':'2.0','id':7,'method':'linger'}");
    assertFalse(Thread.interrupted(), "only the time limit has ended it");
  }
}
