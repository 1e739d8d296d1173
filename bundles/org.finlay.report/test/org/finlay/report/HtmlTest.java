package org.finlay.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void usersTextStaysText() {
    String odd = "<b>\"A&B\"";
    Html html = new Html(odd);
    html.list(List.of(odd));
    html.table(List.of(odd), List.of(List.of(odd)));
    html.image(odd, "image/png", new byte[1]);
    String page = html.end();
    assertFalse(page.contains("<b>"));
    assertEquals(6, page.split("&lt;b&gt;&quot;A&amp;B&quot;", -1).length - 1);
  }
}
