package org.cuadrante.publishing.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import org.cuadrante.testing.Mailboxes;
import org.cuadrante.testing.RefusingMailServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailServerTest {
  @RegisterExtension
  static final GreenMailExtension SMTP =
      new GreenMailExtension(
          new ServerSetup[] {
            Mailboxes.onLoopback(0),
            Mailboxes.onLoopback(0).createCopy(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTPS)
          });

  @Test
  void usersTextStaysTextInTheSubjectAndTheBody() throws Exception {
    String body = "<b>Inés</b>\n.\nRCPT TO:<other@drivers.example>\n{0}";
    assertThat(
            server("", SMTP.getSmtp().getPort())
                .send(envelope("Año\r\nBcc: other@drivers.example =?UTF-8?Q?x?=", body)))
        .isEmpty();

    assertThat(SMTP.getReceivedMessages()).hasSize(1);
    MimeMessage received = SMTP.getReceivedMessages()[0];
    assertThat(received.getHeader("Bcc")).isNull();
    assertThat(received.getContentType()).startsWith("text/plain");
    assertThat(received.getMessageID()).isEqualTo("<one@depot.example>");
    assertThat(Mailboxes.read(received))
        .isEqualTo(new Mailboxes.Mail("Año Bcc: other@drivers.example = ?UTF-8?Q?x?=", body));
  }

  @Test
  void itSignsInWithTheUserAndPasswordOfTheSetting() {
    SMTP.setUser("rosters@depot.example", "rosters@depot.example", "p@ss:+%");
    int port = SMTP.getSmtp().getPort();
    assertThat(server("rosters%40depot.example:p@ss:+%25@", port).send(envelope("a", "b")))
        .isEmpty();
    assertThat(server("rosters%40depot.example:wrong@", port).send(envelope("a", "b")))
        .contains(Setback.NOT_ADMITTED);
  }

  @ParameterizedTest
  @CsvSource({
    "RCPT, 550, ADDRESS_REFUSED",
    "RCPT, 450, PUT_OFF",
    "RCPT, 530, NOT_ADMITTED",
    "MAIL, 553, NOT_ADMITTED",
    "DATA, 554, MESSAGE_REFUSED",
    "DATA, 451, PUT_OFF"
  })
  void aRefusalIsToldFromADelay(String command, int code, Setback expected) throws IOException {
    try (RefusingMailServer refusing = new RefusingMailServer(0, command, code)) {
      assertThat(server("", refusing.port()).send(envelope("a", "b"))).contains(expected);
    }
  }

  @Test
  void nothingIsSentToAServerWhoseCertificateIsNotTrusted() {
    MailSettings encrypted = settings("smtps://127.0.0.1:" + SMTP.getSmtps().getPort());
    assertThat(new MailServer(encrypted).send(envelope("a", "b"))).contains(Setback.UNREACHABLE);
    assertThat(SMTP.getReceivedMessages()).isEmpty();
  }

  @Test
  void aPasswordLeavesTheMachineOnlyEncrypted() {
    assertThat(settings("smtp://ana:secret@mail.depot.example:587").session())
        .containsEntry("mail.smtp.starttls.required", "true")
        .doesNotContainKey("mail.smtp.ssl.trust");
    MailSettings encrypted = settings("smtps://ana:secret@mail.depot.example");
    assertThat(encrypted.session())
        .containsEntry("mail.smtp.ssl.enable", "true")
        .doesNotContainKey("mail.smtp.ssl.trust");
    assertThat(encrypted).hasToString("mail.depot.example:465");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "depot.example",
        "http://ana:secret@depot.example",
        "smtp://ana:secret@depot.example:99999",
        "smtp://ana:secret%@depot.example"
      })
  void aMalformedSettingIsNamedWithoutItsPassword(String setting) {
    assertThatThrownBy(() -> settings(setting))
        .hasMessageContaining("CUADRANTE_SMTP_URL")
        .hasMessageNotContaining("secret");
  }

  @Test
  void mailIsOffWithoutAServerAndNeedsASenderWithOne() {
    assertThat(MailSettings.from(Map.of("CUADRANTE_SMTP_URL", ""))).isEmpty();
    assertThatThrownBy(
            () -> MailSettings.from(Map.of("CUADRANTE_SMTP_URL", "smtp://depot.example")))
        .hasMessageContaining("CUADRANTE_MAIL_FROM");
  }

  @Test
  void thePublicAddressLosesItsLastSlash() {
    assertThat(SiteAddress.from(Map.of("CUADRANTE_PUBLIC_URL", "https://depot.example/")))
        .contains("https://depot.example");
    assertThatThrownBy(() -> SiteAddress.from(Map.of("CUADRANTE_PUBLIC_URL", "depot.example")))
        .hasMessageContaining("CUADRANTE_PUBLIC_URL");
  }

  private static MailSettings settings(String server) {
    return MailSettings.from(
            Map.of(
                "CUADRANTE_SMTP_URL",
                server,
                "CUADRANTE_MAIL_FROM",
                "Cochera Ñ <rosters@depot.example>"))
        .orElseThrow();
  }

  private static MailServer server(String credentials, int port) {
    return new MailServer(settings("smtp://" + credentials + "127.0.0.1:" + port));
  }

  private static Envelope envelope(String subject, String text) {
    return new Envelope("ana@drivers.example", subject, text, "one", Instant.EPOCH);
  }
}
