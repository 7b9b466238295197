namespace NetAttack.Reports.Findings;

/// <summary>A result in plain sentences, for a person who has not read the paper. The wording may change.</summary>
/// <param name="Headline">What the failures do. Its figure is the one that a proof is about.</param>
/// <param name="Certainty">How far the result can be trusted.</param>
/// <param name="Assumption">What was measured, and what that leaves out.</param>
/// <param name="Proved">Whether it is proved that nothing does better at the job's own goal.</param>
internal sealed record FindingView(string Headline, string Certainty, string Assumption, bool Proved);
