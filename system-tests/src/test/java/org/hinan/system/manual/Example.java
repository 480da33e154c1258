package org.hinan.system.manual;

import java.util.List;
import java.util.Optional;
import org.commonmark.node.FencedCodeBlock;

/**
 * A block of shell commands in a page.
 *
 * @param line the line of its first command
 * @param shown what it prints, where a {@code text} block follows it
 */
record Example(int line, String commands, Optional<String> shown) {

    static List<Example> allOf(Page page) {
        return page.all(FencedCodeBlock.class).stream()
                .filter(block -> block.getInfo().equals("sh"))
                .map(block -> new Example(Page.lineOf(block) + 1, block.getLiteral(), shownAfter(block)))
                .toList();
    }

    private static Optional<String> shownAfter(FencedCodeBlock block) {
        return block.getNext() instanceof FencedCodeBlock next && next.getInfo().equals("text")
                ? Optional.of(next.getLiteral())
                : Optional.empty();
    }

    Example replace(String text, String with) {
        return new Example(line, commands.replace(text, with), shown);
    }
}
