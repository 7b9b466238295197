using NetAttack.Formats.Building;

namespace NetAttack.Formats.Files;

/// <summary>The reader of one format. Detection lists them.</summary>
internal interface IGraphFormat
{
    /// <summary>As the <c>format</c> option and the report spell it.</summary>
    string Name { get; }

    /// <summary>Whether the start of the file suggests this format.</summary>
    bool Recognises(GraphFile file);

    /// <summary>
    /// Returns null if the rest of the file shows that it is not this format after all, which passes it to the next
    /// reader. If the user stated the format, it throws instead.
    /// </summary>
    NetworkDraft? Read(GraphFile file);
}
