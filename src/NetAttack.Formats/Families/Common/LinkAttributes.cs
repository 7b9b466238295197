using System.Buffers;
using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Common;

/// <summary>What an attribute says of its link. One attribute may serve twice, as cost and as circuits.</summary>
[Flags]
internal enum LinkField
{
    None = 0,
    Cost = 1,
    Name = 2,

    /// <summary>Names a link that has no <see cref="Name"/>.</summary>
    Id = 4,
    Circuits = 8,

    /// <summary>False or 0 if the link is out of service.</summary>
    InService = 16,

    /// <summary>A word such as active or planned.</summary>
    Status = 32,
}

/// <summary>
/// Gathers a link's cost, name, circuits and status from its attributes, in any format. A reader notes each attribute
/// of a link, and then adds the link.
/// </summary>
internal sealed class LinkAttributes(NetworkDraft draft)
{
    private const int MostNames = 1024;

    private readonly NameTable names = new();
    private readonly List<LinkField> fields = [];
    private readonly ArrayBufferWriter<byte> cost = new();
    private readonly ArrayBufferWriter<byte> name = new();
    private readonly ArrayBufferWriter<byte> circuits = new();
    private bool isOutOfService;

    /// <summary>What an attribute of this name means where no option names it.</summary>
    public static LinkField UsualField(string attribute) => ColumnNames.Normalise(attribute) switch
    {
        "name" or "linkname" or "edgename" or "linename" or "pipename" or "branchname" => LinkField.Name,
        "id" or "linkid" or "edgeid" or "lineid" or "pipeid" or "branchid" or "cableid" or "segmentid" => LinkField.Id,
        "ids" or "line" or "pipe" or "branch" or "cable" => LinkField.Id,
        "circuits" or "ncircuits" or "numcircuits" or "numberofcircuits" => LinkField.Circuits,
        "numparallel" or "parallel" => LinkField.Circuits,
        "inservice" or "isinservice" or "brstatus" => LinkField.InService,
        "status" => LinkField.Status,
        _ => LinkField.None,
    };

    /// <summary>For formats in which every link spells its attributes again: each name is looked at once.</summary>
    public LinkField FieldOf(ReadOnlySpan<byte> attribute)
    {
        if (attribute.Length is 0 or > ReadLimits.NameBytes) return LinkField.None;
        if (names.IndexOf(attribute) is var known and >= 0) return fields[known];
        var text = Encoding.UTF8.GetString(attribute);
        var field = Choose(text, UsualField(text), draft.CostChoice.Offer(text), draft.IdChoice.Offer(text));
        if (names.Count < MostNames && names.Intern(attribute) == fields.Count) fields.Add(field);
        return field;
    }

    public LinkField FieldOf(string attribute) => FieldOf(Encoding.UTF8.GetBytes(attribute));

    /// <summary>The columns of a table that say something of its links. Options may give them by position.</summary>
    /// <param name="header">Empty where a column has no name.</param>
    /// <param name="usual">What a column means where no option names it, if not <see cref="UsualField"/>.</param>
    public (int Column, LinkField Field)[] ColumnsOf(IReadOnlyList<string> header, Func<int, LinkField>? usual = null)
    {
        var costColumn = draft.CostChoice.Offer(header);
        var idColumn = draft.IdChoice.Offer(header);
        LinkField FieldAt(int column) => Choose(
            header[column],
            usual?.Invoke(column) ?? UsualField(header[column]),
            isCost: column == costColumn,
            isChosenName: column == idColumn);
        var columns = Enumerable.Range(0, header.Count).Select(column => (Column: column, Field: FieldAt(column)));
        return [.. columns.Where(column => column.Field != LinkField.None)];
    }

    /// <summary>Notes an attribute of the next link. An empty value is none.</summary>
    public void Note(LinkField field, ReadOnlySpan<byte> value)
    {
        if (field == LinkField.None || value.IsEmpty) return;
        if (field.HasFlag(LinkField.Cost)) Replace(cost, value);
        if (field.HasFlag(LinkField.Circuits)) Replace(circuits, value);
        var namesLink = field.HasFlag(LinkField.Name) || (field.HasFlag(LinkField.Id) && name.WrittenCount == 0);
        if (namesLink && !IsPlaceholder(value)) Replace(name, value);
        if (field.HasFlag(LinkField.InService)) isOutOfService |= ServiceStatus.IsOff(value);
        if (field.HasFlag(LinkField.Status)) isOutOfService |= ServiceStatus.IsRetired(value);
    }

    /// <summary>Gives what was noted since the last link, for a reader that adds the link later.</summary>
    public LinkValues Take()
    {
        var values = cost.WrittenCount + name.WrittenCount + circuits.WrittenCount == 0 && !isOutOfService
            ? LinkValues.None
            : new LinkValues([.. cost.WrittenSpan], [.. name.WrittenSpan], [.. circuits.WrittenSpan], !isOutOfService);
        Clear();
        return values;
    }

    /// <summary>Joins two nodes by their keys with what was noted, unless that says it is out of service.</summary>
    public void Link(int sourceKey, int targetKey)
    {
        if (isOutOfService)
        {
            draft.LeaveOut(sourceKey, targetKey, name.WrittenSpan);
        }
        else
        {
            draft.Link(sourceKey, targetKey, cost.WrittenSpan);
            draft.NameLink(sourceKey, targetKey, name.WrittenSpan);
            draft.Circuits.Add(sourceKey, targetKey, circuits.WrittenSpan);
        }
        Clear();
    }

    /// <summary>As <see cref="Link"/>, by the nodes' ids.</summary>
    public void AddEdge(ReadOnlySpan<byte> source, ReadOnlySpan<byte> target)
    {
        if (isOutOfService || name.WrittenCount + circuits.WrittenCount > 0)
        {
            Link(draft.AddNode(source), draft.AddNode(target));
            return;
        }
        draft.AddEdge(source, target, cost.WrittenSpan);
        cost.ResetWrittenCount();
    }

    private static bool IsPlaceholder(ReadOnlySpan<byte> value) =>
        value.SequenceEqual("NA"u8) || Ascii.EqualsIgnoreCase(value, "nan"u8)
            || Ascii.EqualsIgnoreCase(value, "null"u8);

    private static void Replace(ArrayBufferWriter<byte> buffer, ReadOnlySpan<byte> value)
    {
        buffer.ResetWrittenCount();
        buffer.Write(value);
    }

    private LinkField Choose(string attribute, LinkField usual, bool isCost, bool isChosenName)
    {
        var field = draft.IdChoice.IsWanted ? usual & ~(LinkField.Name | LinkField.Id) : usual;
        if (field == LinkField.Name || (field == LinkField.Id && draft.LinkLabels.Column is null))
            draft.LinkLabels.Column = attribute;
        if (field == LinkField.Circuits) draft.Circuits.Column ??= attribute;
        if (isCost) field |= LinkField.Cost;
        if (isChosenName) field |= LinkField.Name;
        return field;
    }

    private void Clear()
    {
        cost.ResetWrittenCount();
        name.ResetWrittenCount();
        circuits.ResetWrittenCount();
        isOutOfService = false;
    }
}
