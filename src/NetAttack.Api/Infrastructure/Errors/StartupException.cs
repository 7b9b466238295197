namespace NetAttack.Api.Infrastructure.Errors;

/// <summary>
/// The service cannot start, for a reason that the operator can mend. The message is all that they see.
/// </summary>
internal sealed class StartupException(string message) : Exception(message);
