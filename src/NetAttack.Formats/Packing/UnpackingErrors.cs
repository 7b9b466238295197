using NetAttack.Core;

namespace NetAttack.Formats.Packing;

/// <summary>Turns whatever goes wrong while a wrapper is taken off into one error for the user.</summary>
internal static class UnpackingErrors
{
    public static T Guard<T>(string wrapper, Func<T> unpack)
    {
        try
        {
            return unpack();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InputException(
                "damaged_archive",
                $"The {wrapper} file is cut short, damaged or encrypted. Download or save it again.");
        }
    }

    // The libraries report damage with exceptions of every kind. A full disk is not the file's fault.
    private static bool IsDamage(Exception error) => error switch
    {
        InputException input => input.Code == "file_cut_short",
        OperationCanceledException or OutOfMemoryException or UnauthorizedAccessException => false,
        IOException { HResult: > 0 } => false,
        _ => true,
    };
}
