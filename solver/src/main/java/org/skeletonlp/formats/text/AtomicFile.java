package org.skeletonlp.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all: a failure leaves whatever was there before. */
public final class AtomicFile {
  private AtomicFile() {}

  /** The text of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes UTF-8, gzip'd if the name ends in ".gz". Links are followed and permissions kept. */
  public static void write(Path file, Content content) throws IOException {
    boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    boolean exists = Files.exists(file);
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": this is a folder, not a file");
    }
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    if (exists && !Files.isRegularFile(file)) {
      // A device or a pipe must be written to, never replaced.
      writeAndClose(Files.newOutputStream(file), gzip, content);
      return;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out = create(draft, file)) {
        PosixFileAttributeView view =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (exists && view != null) {
          Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
        }
        writeAndClose(out, gzip, content);
      }
      try (FileChannel channel = FileChannel.open(draft, WRITE)) {
        sync(channel);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static OutputStream create(Path draft, Path file) throws IOException {
    try {
      return Files.newOutputStream(draft, CREATE_NEW, WRITE);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(
          file.toString(), null, "no permission to write in its folder");
    }
  }

  private static void writeAndClose(OutputStream out, boolean gzip, Content content)
      throws IOException {
    try (out;
        OutputStream bytes = gzip ? new GZIPOutputStream(out) : out;
        Writer writer = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      content.writeTo(writer);
    }
  }

  /** A pending interrupt would close the channel, and lose the best point of a cancelled solve. */
  private static void sync(FileChannel channel) throws IOException {
    boolean interrupted = Thread.interrupted();
    try {
      channel.force(true);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
