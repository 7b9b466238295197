using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Text;

/// <summary>
/// Text in an unknown code page does no harm in a title, a comment or an unused column. Such bytes are therefore
/// replaced while the file is read, and the file is refused only if a name turns out to hold one.
/// </summary>
internal static class UndecodedText
{
    public const string Code = "bad_encoding";

    public static void RefuseIn(NodeNames? names, ReadContext context)
    {
        if (context.DecodingFault is not { } fault || names is not TextNames text) return;
        for (var index = 0; index < text.Count; index++)
        {
            if (text.Name(index).IndexOf("\uFFFD"u8) >= 0) throw fault;
        }
    }

    /// <summary>Whether the replaced bytes may be the true cause of this error.</summary>
    public static bool MayExplain(InputException error) => error is not InputTooLargeException
        && error.Code is not (Code or "file_cut_short" or "unsupported_format" or "damaged_archive");

    public static Warning Warning(InputException fault) => new(
        "encoding_guessed",
        $"Line {fault.Line} has text that is not UTF-8. No name of a node or link has any, so it was skipped. "
        + "If that is wrong, set encoding.");
}
