package dev.anc.probe.service;

/** What the user and the project say of the real service, in the order in which they are asked. */
public record KnownAnswers(
    Responder routes, Responder mock, Responder recordings, Responder openApi) {
  public static final KnownAnswers NONE =
      new KnownAnswers(Responder.NONE, Responder.NONE, Responder.NONE);

  public KnownAnswers(Responder routes, Responder recordings, Responder openApi) {
    this(routes, Responder.NONE, recordings, openApi);
  }

  public KnownAnswers withMock(Responder started) {
    return new KnownAnswers(routes, started, recordings, openApi);
  }
}
