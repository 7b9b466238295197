using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Families.Markup;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Software;

/// <summary>
/// A CycloneDX bill of materials (ECMA-424), as JSON or XML. Its components and services are the nodes, nested ones
/// and the one that it describes included. The tools that made it and a component's pedigree are not.
/// </summary>
internal sealed class CycloneDxFormat : IGraphFormat
{
    public string Name => "cyclonedx";

    public bool Recognises(GraphFile file) => JsonFormat.StartsAsJson(file)
        ? file.Json.StringOf("bomFormat") == "CycloneDX"
        : XmlWalk.RootOf(file.Text) == "bom" && file.Text.Head.Contains("cyclonedx", StringComparison.Ordinal);

    public NetworkDraft Read(GraphFile file) =>
        JsonFormat.StartsAsJson(file) ? new CycloneDxJson(file).Read() : CycloneDxXml.Read(file);
}
