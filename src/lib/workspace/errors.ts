/** No document has this id or canonical. */
export class NotFoundError extends Error {
  override name = 'NotFoundError';
}

/** The request made sense and the answer is no. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** A form cannot be compiled from its profiles and definition. */
export class BuildError extends Error {
  override name = 'BuildError';
}
