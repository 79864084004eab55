package obligo;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** veraPDF. */
final class PdfJudge {
  static {
    VeraGreenfieldFoundryProvider.initialise();
  }

  /** The rules of a flavour (`2a`, `ua1`) that the file breaks. */
  static List<String> judge(byte[] pdf, String flavourId) throws Exception {
    var flavour = PDFAFlavour.byFlavourId(flavourId);
    var foundry = Foundries.defaultInstance();
    try (var parser = foundry.createParser(new ByteArrayInputStream(pdf), flavour);
        var validator = foundry.createValidator(flavour, false)) {
      return validator.validate(parser).getTestAssertions().stream()
          .filter(test -> test.getStatus() == TestAssertion.Status.FAILED)
          .map(test -> test.getRuleId().getClause() + ": " + test.getMessage())
          .distinct()
          .toList();
    }
  }
}
