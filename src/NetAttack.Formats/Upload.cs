using System.Text.Json;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Nodes;

namespace NetAttack.Formats;

/// <summary>What a request's body held.</summary>
/// <param name="Network">Null, as is the report, for a JSON request without <c>edges</c>.</param>
/// <param name="RequestFields">A JSON request's fields other than <c>edges</c> and <c>nodes</c>, in order, repeats
/// included.</param>
/// <param name="Nodes">Nodes that came with no edges to apply them to, as beside <c>generate</c>.</param>
internal sealed record Upload(
    Network? Network,
    ReadReport? Report,
    IReadOnlyList<(string Name, JsonElement Value)> RequestFields,
    NodeTable? Nodes = null);
