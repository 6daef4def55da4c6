package org.skeletonlp.cli.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** The code blocks and links of the README and of the pages under docs. */
final class Manual {
  /** A fenced block, and the output that the page shows directly after it. */
  record Block(String place, String language, String code, String shownOutput) {}

  record Reference(Path page, String destination) {}

  final List<Block> blocks = new ArrayList<>();
  final List<Reference> references = new ArrayList<>();

  Manual(Path root) throws IOException {
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md")) {
          read(page);
        }
      }
    }
  }

  List<Block> blocks(String language) {
    return blocks.stream().filter(block -> block.language().equals(language)).toList();
  }

  private void read(Path page) throws IOException {
    Parser parser = Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
    parser
        .parse(Files.readString(page))
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(FencedCodeBlock block) {
                int line = block.getSourceSpans().get(0).getLineIndex() + 1;
                String output =
                    block.getNext() instanceof FencedCodeBlock next && next.getInfo().equals("text")
                        ? next.getLiteral()
                        : "";
                blocks.add(
                    new Block(
                        page.getFileName() + ":" + line,
                        block.getInfo(),
                        block.getLiteral(),
                        output));
              }

              @Override
              public void visit(Link link) {
                references.add(new Reference(page, link.getDestination()));
              }

              @Override
              public void visit(Image image) {
                references.add(new Reference(page, image.getDestination()));
              }
            });
  }
}
