using System.Text.Json;
using NetAttack.Core;
using NetAttack.Core.Generators;
using NetAttack.Core.Parameters;
using NetAttack.Formats;
using NetAttack.Formats.Basics;

namespace NetAttack.Inputs;

/// <summary>Finds the graph that some files ask for, and adds the options that they hold to the others.</summary>
internal static class RequestReader
{
    /// <summary>For a caller in this process, whose only limit is the machine's memory.</summary>
    public static InputNetwork ReadLocal(RequestFiles files, Arguments arguments, CancellationToken cancellation)
    {
        var memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        var limits = new ReadLimits { MaxUnpackedBytes = memory, MaxMemoryBytes = memory };
        return Read(files, arguments, takesGraphId: false, limits, cancellation).Build();
    }

    public static GraphRequest Read(
        RequestFiles body, Arguments arguments, bool takesGraphId, ReadLimits limits, CancellationToken cancellation)
    {
        var upload = UploadReader.Read(
            body.Graph, body.Nodes, ReadingParameters.ToReadOptions(arguments), limits, cancellation);
        var fields = NamedFields(upload, takesGraphId ? ["options", "generate", "graphId"] : ["options", "generate"]);
        if (fields.Remove("options", out var options)) arguments.AddObject("options", options);
        if (fields.Count + (upload.Network is null ? 0 : 1) != 1)
        {
            var choices = takesGraphId ? "'edges', 'generate' and 'graphId'" : "'edges' and 'generate'";
            throw new InputException("invalid_request", $"A JSON request needs exactly one of {choices}.");
        }

        var request = new GraphRequest(
            body, upload, ReadingParameters.GraphName(arguments, body.FileName), limits, cancellation);
        if (fields.TryGetValue("generate", out var generate))
        {
            RefuseUnused(FirstGiven(ReadingParameters.OfFile), "generate");
            return request with { Recipe = RecipeParameters.Parse(generate) };
        }
        if (fields.TryGetValue("graphId", out var graphId))
        {
            RefuseUnused(upload.Nodes is null ? FirstGiven(ReadingParameters.All) : "nodes", "graphId");
            if (graphId.ValueKind != JsonValueKind.String)
                throw new InputException("invalid_request", "'graphId' must be a string.");
            return request with { GraphId = Arguments.Decoded("graphId", graphId.GetString) };
        }
        return request;

        // Where a job comes with the request, direction is its option too, and its own rules judge it.
        string? FirstGiven(Parameter[] ofUpload) => ofUpload
            .Where(option => option != ReadingParameters.Directed || !takesGraphId)
            .FirstOrDefault(arguments.Has)?.Name;
    }

    private static Dictionary<string, JsonElement> NamedFields(Upload upload, string[] known)
    {
        var fields = new Dictionary<string, JsonElement>();
        foreach (var (name, value) in upload.RequestFields)
        {
            if (!known.Contains(name))
            {
                throw new InputException(
                    "invalid_request",
                    $"{UserText.Quote(name)} is not a field of this JSON request. "
                        + $"The fields are: edges, nodes, {string.Join(", ", known)}. Options go inside 'options'.");
            }
            if (value.ValueKind != JsonValueKind.Null && !fields.TryAdd(name, value))
            {
                throw new InputException(
                    "invalid_request", $"The JSON request has '{name}' more than once. Give it once.");
            }
        }
        return fields;
    }

    private static void RefuseUnused(string? option, string field)
    {
        if (option is not null)
        {
            throw new InputException("unused_option",
                $"'{option}' describes an upload, and does not apply beside '{field}'. Leave it out.");
        }
    }
}
