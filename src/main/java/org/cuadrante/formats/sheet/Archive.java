package org.cuadrante.formats.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Opens ZIP files, of which XLSX is one, without trusting the sizes that they declare. */
public final class Archive {
  /** Real tables shrink about tenfold. What shrinks this much, and is large, was built to burst. */
  private static final int MOST_SHRINKAGE = 200;

  private static final int ALWAYS_ALLOWED_BYTES = 4 * 1024 * 1024;

  /** A parser holds a text whole, and no spreadsheet's cell comes near this size. */
  private static final int LONGEST_XML_TEXT = 1024 * 1024;

  private Archive() {}

  public static boolean isOne(byte[] bytes) {
    return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 8 && bytes[3] < 9;
  }

  /** The wanted files by their paths in the archive. The others are never unpacked. */
  public static Map<String, byte[]> unpack(byte[] bytes, Predicate<String> wanted) {
    try (ZipFile zip = open(bytes, wanted)) {
      Map<String, byte[]> files = new LinkedHashMap<>();
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (wanted.test(entry.getName())) {
          try (InputStream in = zip.getInputStream(entry)) {
            files.put(entry.getName(), in.readAllBytes());
          }
        }
      }
      return files;
    } catch (IOException | IllegalArgumentException damaged) {
      throw new InvalidInputException(Message.of("sheet.damagedArchive"));
    }
  }

  /** Opens an archive whose wanted files have been measured by unpacking them into nothing. */
  static ZipFile open(byte[] bytes, Predicate<String> wanted) throws IOException {
    // It holds nothing but the bytes, so a refusal leaves nothing to close.
    ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    if (entries.size() > SheetLimits.ARCHIVE_ENTRIES) {
      throw new InvalidInputException(
          Message.of("sheet.tooManyEntries", SheetLimits.ARCHIVE_ENTRIES));
    }
    long room =
        Math.min(
            SheetLimits.UNPACKED_BYTES,
            ALWAYS_ALLOWED_BYTES + (long) bytes.length * MOST_SHRINKAGE);
    for (ZipArchiveEntry entry : entries) {
      if (wanted.test(entry.getName())) {
        room -= measure(zip, entry, room);
      }
    }
    return zip;
  }

  private static long measure(ZipFile zip, ZipArchiveEntry entry, long room) throws IOException {
    byte[] scratch = new byte[64 * 1024];
    long size = 0;
    int unbroken = 0;
    CRC32 checksum = new CRC32();
    try (InputStream in = zip.getInputStream(entry)) {
      for (int read = in.read(scratch); read >= 0; read = in.read(scratch)) {
        size += read;
        checksum.update(scratch, 0, read);
        unbroken =
            entry.getName().endsWith(".xml") && !holdsATag(scratch, read) ? unbroken + read : 0;
        if (size > room || unbroken > LONGEST_XML_TEXT) {
          throw tooLarge();
        }
      }
    }
    if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
      throw new ZipException(entry.getName() + " is not what the archive says");
    }
    return size;
  }

  private static boolean holdsATag(byte[] bytes, int length) {
    return IntStream.range(0, length).anyMatch(i -> bytes[i] == '<');
  }

  static InvalidInputException tooLarge() {
    return new InvalidInputException(
        Message.of(
            "sheet.unpacksHugely", SheetLimits.UNPACKED_BYTES / 1024 / 1024, MOST_SHRINKAGE));
  }
}
