package org.finlay.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.finlay.ui.widget.Icons;

/** A paragraph of Markdown that wraps, with its code, its emphasis and its links. */
final class StyledWords extends StyledText {
  private static final Pattern MARKUP =
      Pattern.compile(
          "`(?<code>[^`]*)`|\\[(?<link>[^]]*)]\\((?<target>[^)]*)\\)|\\*\\*(?<bold>[^*]+)\\*\\*|\\*(?<italic>\\w[\\w ]*)\\*");

  /** The target of a link that is clicked is handed over. */
  StyledWords(Composite parent, String markdown, Consumer<String> follow) {
    super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.NO_FOCUS);
    setCaret(null);
    setBackground(Icons.PAPER);
    setForeground(Icons.INK);
    StringBuilder plain = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    Matcher found = MARKUP.matcher(markdown);
    while (found.find()) {
      String words =
          Stream.of("code", "link", "bold", "italic")
              .map(found::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow()
              .replace("`", "");
      found.appendReplacement(plain, Matcher.quoteReplacement(words));
      StyleRange style = style(found);
      style.start = plain.length() - words.length();
      style.length = words.length();
      styles.add(style);
    }
    setText(found.appendTail(plain).toString());
    setStyleRanges(styles.toArray(StyleRange[]::new));
    addListener(
        SWT.MouseUp,
        event -> {
          int offset = getOffsetAtPoint(new Point(event.x, event.y));
          styles.stream()
              .filter(
                  style ->
                      style.data != null
                          && style.start <= offset
                          && offset <= style.start + style.length)
              .findFirst()
              .ifPresent(link -> follow.accept((String) link.data));
        });
  }

  private static StyleRange style(Matcher found) {
    StyleRange style = new StyleRange();
    if (found.group("code") != null) {
      style.font = JFaceResources.getTextFont();
    } else if (found.group("link") != null) {
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      style.foreground = Icons.colour(Icons.IS_DARK ? 0x7DB8F0 : 0x1F6FB5);
      style.data = found.group("target");
    } else {
      style.fontStyle = found.group("bold") != null ? SWT.BOLD : SWT.ITALIC;
    }
    return style;
  }
}
