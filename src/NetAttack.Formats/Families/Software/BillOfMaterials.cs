using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Software;

/// <summary>What a CycloneDX file says of one component or service. Whatever it leaves out is empty.</summary>
internal sealed class BomComponent
{
    public string Reference { get; set; } = "";

    public string PackageUrl { get; set; } = "";

    public string Group { get; set; } = "";

    public string Name { get; set; } = "";

    public string Version { get; set; } = "";

    public string FullName => (Group == "" ? "" : $"{Group}/") + Name + (Version == "" ? "" : $"@{Version}");

    /// <summary>Takes a field that JSON and XML name alike.</summary>
    public void Set(string field, string value)
    {
        if (field == "bom-ref") Reference = value;
        else if (field == "purl") PackageUrl = value;
        else if (field == "group") Group = value;
        else if (field == "name") Name = value;
        else if (field == "version") Version = value;
    }
}

/// <summary>Builds a CycloneDX dependency graph, with an arc from each component to what it needs.</summary>
internal sealed class BillOfMaterials(NetworkDraft draft)
{
    private readonly DeclaredNodes nodes = new(draft);
    private readonly NodeLabels names = new();

    /// <summary>The components whose dependencies the file states, even as none.</summary>
    private readonly KeySet described = new();
    private bool referencesAreOpaque = true;

    public void Add(BomComponent component)
    {
        var id = component.Reference;
        if (id == "") id = component.PackageUrl == "" ? component.FullName : component.PackageUrl;
        var node = nodes.Add(Encoding.UTF8.GetBytes(id));
        referencesAreOpaque &= IsOpaque(component.Reference);
        if (referencesAreOpaque) names.Set(node, Encoding.UTF8.GetBytes(component.FullName));
    }

    /// <summary>Notes that the file lists this component's dependencies.</summary>
    public void MarkDescribed(int node) => described.Add(node);

    public void Finish()
    {
        if (described.Count == 0)
        {
            throw Faults.Unsupported(
                "a CycloneDX file that has no dependencies section",
                "Generate it with a tool or an option that records the dependency graph.");
        }

        draft.IsDirected = true;
        draft.IdsAreText = true;
        // The specification says that such a component is opaque, and not that it needs nothing.
        if (draft.Ids.Count - described.Count is > 0 and var unknown)
        {
            draft.Warn(
                "dependencies_unknown",
                $"The file does not say what {unknown} of its components depend on, so links may be missing.");
        }
        nodes.Finish();
        if (referencesAreOpaque) names.ApplyTo(draft);
    }

    // Some generators refer to components by a UUID or a hash, which tells the user nothing.
    private static bool IsOpaque(string reference) =>
        GeneratedIds.IsHash(Encoding.UTF8.GetBytes(reference.Replace("urn:uuid:", "")));
}
