package org.cuadrante.publishing.history;

/** A file that is ready to be sent. */
public final class Download {

  private final String fileName;
  private final String mediaType;
  private final byte[] content;

  Download(String fileName, String mediaType, byte[] content) {
    this.fileName = fileName;
    this.mediaType = mediaType;
    this.content = content;
  }

  public String fileName() {
    return fileName;
  }

  public String mediaType() {
    return mediaType;
  }

  public byte[] content() {
    return content.clone();
  }
}
