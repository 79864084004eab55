package obligo;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.rest.annotation.OptionalParam;
import ca.uhn.fhir.rest.annotation.RequiredParam;
import ca.uhn.fhir.rest.annotation.Search;
import ca.uhn.fhir.rest.api.EncodingEnum;
import ca.uhn.fhir.rest.param.ReferenceParam;
import ca.uhn.fhir.rest.param.TokenParam;
import ca.uhn.fhir.rest.server.FifoMemoryPagingProvider;
import ca.uhn.fhir.rest.server.RestfulServer;
import ca.uhn.fhir.rest.server.provider.HashMapResourceProvider;
import ca.uhn.fhir.util.FhirTerser;
import java.net.InetSocketAddress;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.hl7.fhir.instance.model.api.IBaseResource;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Encounter;
import org.hl7.fhir.r4.model.Medication;
import org.hl7.fhir.r4.model.MedicationRequest;
import org.hl7.fhir.r4.model.MedicationStatement;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Practitioner;

/** HAPI FHIR's server on loopback with its in-memory store. Prints its address; ends with its input. */
public class FhirServer {
  public static class OfPatient<T extends IBaseResource> extends HashMapResourceProvider<T> {
    private final FhirTerser terser;

    OfPatient(FhirContext context, Class<T> type) {
      super(context, type);
      terser = context.newTerser();
    }

    @Search
    public List<IBaseResource> byPatient(
        @RequiredParam(name = "patient") ReferenceParam patient,
        @OptionalParam(name = "status") TokenParam status) {
      String subject = "Patient/" + patient.getIdPart();
      return getStoredResources().stream()
          .filter(each -> subject.equals(valueAt(each, "subject.reference")))
          .filter(each -> status == null || status.getValue().equals(valueAt(each, "status")))
          .map(each -> (IBaseResource) each)
          .toList();
    }

    private String valueAt(IBaseResource resource, String path) {
      return terser.getSinglePrimitiveValueOrNull(resource, path);
    }
  }

  public static void main(String[] arguments) throws Exception {
    FhirContext context = FhirContext.forR4();
    context.getParserOptions().setOverrideResourceIdWithBundleEntryFullUrl(false);
    RestfulServer fhir = new RestfulServer(context);
    fhir.setDefaultResponseEncoding(EncodingEnum.JSON);
    // Small pages, so that a client has to follow them.
    fhir.setPagingProvider(new FifoMemoryPagingProvider(50).setDefaultPageSize(2).setMaximumPageSize(500));
    fhir.registerProviders(
        new HashMapResourceProvider<>(context, Bundle.class),
        new HashMapResourceProvider<>(context, Patient.class),
        new HashMapResourceProvider<>(context, Encounter.class),
        new HashMapResourceProvider<>(context, Practitioner.class),
        new HashMapResourceProvider<>(context, Medication.class),
        new OfPatient<>(context, MedicationRequest.class),
        new OfPatient<>(context, MedicationStatement.class));

    ServletContextHandler handler = new ServletContextHandler();
    ServletHolder holder = new ServletHolder(fhir);
    holder.setInitOrder(0);
    handler.addServlet(holder, "/fhir/*");
    Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
    server.setHandler(handler);
    server.start();
    System.out.println("http://127.0.0.1:" + server.getURI().getPort() + "/fhir");
    System.in.readAllBytes();
    System.exit(0);
  }
}
