Extension: CzPresentedForm
Id: presentedForm
Title: "Presented form"
Description: "The whole document as people read it, usually a PDF."
Context: Composition
* value[x] only Attachment

RuleSet: AttachmentParts
* content.attachment.contentType MS
* content.attachment.language MS
* content.attachment.url MS
* content.attachment.title MS
* content.attachment.creation MS

Profile: CzAttachment
Parent: DocumentReference
Id: cz-attachment
Title: "Attachment"
Description: "A file that goes with a report, such as an ECG or a photograph."
* insert AttachmentParts

Profile: CzLogo
Parent: DocumentReference
Id: cz-logo
Title: "Logo"
Description: "An organisation's logo, carried inside the document."
* status = #current
* docStatus ..0
* subject ..0
* relatesTo ..0
* content.attachment.contentType 1..
* content.attachment.contentType from CzLogoTypes (required)
* content.attachment.language ..0
* content.attachment.data 1..
* content.attachment.url ..0
* content.attachment.title 1..
* context ..0

Profile: CzSignature
Parent: Signature
Id: cz-signature
Title: "Electronic signature"
Description: "A signature that says who signed and when, and carries the signed data."
* obeys data-must-be
* type MS
* when MS
* who MS
* who only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzRelatedPersonCore or CzDeviceObserver or CzMedicalDevice or CzOrganizationCore or CzPatientCore)
* onBehalfOf only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzRelatedPersonCore or CzDeviceObserver or CzMedicalDevice or CzOrganizationCore)
* data MS

Invariant: data-must-be
Description: "A signature needs its data, its signer and its time."
Severity: #error
Expression: "data.exists() and who.exists() and when.exists()"
