package obligo;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.IValidationSupport.IssueSeverity;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.SingleValidationMessage;
import ca.uhn.fhir.validation.ValidationOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.SnapshotGeneratingValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.UnknownCodeSystemWarningValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;

/** HAPI FHIR's validator with one guide's packages, and no terminology server. */
final class Judge {
  record Finding(String severity, String location, String rule, String message, List<String> slices) {}

  record Verdict(List<Finding> findings, double milliseconds) {}

  private static final FhirContext FHIR = FhirContext.forR4Cached();
  private final FhirValidator validator;

  Judge(List<String> packages) throws IOException {
    var unknownSystems = new UnknownCodeSystemWarningValidationSupport(FHIR);
    unknownSystems.setNonExistentCodeSystemSeverity(IssueSeverity.WARNING);
    var chain =
        new ValidationSupportChain(
            new Definitions(FHIR, packages),
            new CommonCodeSystemsTerminologyService(FHIR),
            new InMemoryTerminologyServerValidationSupport(FHIR),
            new SnapshotGeneratingValidationSupport(FHIR),
            unknownSystems);
    // Anything that asks the context for definitions would otherwise load HAPI's own copy of R4.
    FHIR.setValidationSupport(chain);
    var module = new FhirInstanceValidator(chain);
    // As HL7's own command line has it; HAPI would only note an undefined extension.
    module.setAnyExtensionsAllowed(false);
    validator = FHIR.newValidator().registerValidatorModule(module);
  }

  private static Finding findingOf(SingleValidationMessage message) {
    return new Finding(
        message.getSeverity().getCode(),
        message.getLocationString(),
        message.getMessageId(),
        message.getMessage(),
        message.hasSliceMessages() ? message.getSliceMessages() : null);
  }

  Verdict judge(String document, List<String> profiles) {
    var options = new ValidationOptions();
    profiles.forEach(options::addProfile);
    List<Finding> findings = new ArrayList<>();
    long start = System.nanoTime();
    try {
      for (var message : validator.validateWithResult(document, options).getMessages()) {
        findings.add(findingOf(message));
      }
    } catch (RuntimeException | StackOverflowError e) {
      findings.add(new Finding("fatal", "", "exception", e.toString(), null));
    }
    return new Verdict(findings, (System.nanoTime() - start) / 1e6);
  }
}
