using System.Text;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Inputs;

namespace NetAttack.Api.Endpoints.Uploads;

/// <summary>Reads the files of a POST: its body as it is, or the parts of a multipart form.</summary>
internal static class RequestBody
{
    private const int LongestFieldBytes = 16 << 10;
    private const int MostFields = 1_000_000;
    private const int AllFieldsBytes = 64 << 20;

    /// <summary>A form's other fields are added to <paramref name="arguments"/>.</summary>
    public static async Task<RequestFiles> ReceiveAsync(
        HttpRequest request, Arguments arguments, RequestSpool spool, CancellationToken cancellation)
    {
        if (request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) != true)
            return new(await spool.CopyAsync(request.Body, cancellation));

        var boundary = MediaTypeHeaderValue.TryParse(request.ContentType, out var type)
            ? HeaderUtilities.RemoveQuotes(type.Boundary).Value
            : null;
        if (boundary is not { Length: > 0 and <= 256 })
            throw Malformed("Its Content-Type names no usable boundary. Let the client set that header.");
        try
        {
            return await ReadFormAsync(
                new MultipartReader(boundary, request.Body, bufferSize: 64 << 10), arguments, spool, cancellation);
        }
        catch (InvalidDataException fault)
        {
            throw Malformed(UserText.Quote(fault.Message));
        }
        // MultipartReader reports a missing boundary as a plain IOException. The disk's have an error number.
        catch (IOException fault)
            when (fault.GetType() == typeof(IOException) && fault.HResult == new IOException().HResult)
        {
            throw Malformed("It ends before its closing boundary.");
        }
    }

    private static async Task<RequestFiles> ReadFormAsync(
        MultipartReader form, Arguments arguments, RequestSpool spool, CancellationToken cancellation)
    {
        var files = new Dictionary<string, (Stream Content, string? Name)>();
        var text = new byte[LongestFieldBytes + 1];
        for (int fields = 0, fieldBytes = 0; await form.ReadNextSectionAsync(cancellation) is { } part; fields++)
        {
            if (fields > MostFields || fieldBytes > AllFieldsBytes)
            {
                throw ApiException.TooLarge(
                    "form_too_large", "The form has too many fields. Send long lists in a JSON request.");
            }
            var disposition = part.GetContentDispositionHeader();
            var name = HeaderUtilities.RemoveQuotes(disposition?.Name ?? default).Value
                ?? throw Malformed("One of its parts has no name.");
            var fileName = disposition!.FileNameStar.Value ?? HeaderUtilities.RemoveQuotes(disposition.FileName).Value;
            if (name is "graph" or "nodes")
            {
                var content = await spool.CopyAsync(part.Body, cancellation);
                if (!files.TryAdd(name, (content, fileName is "" ? null : fileName)))
                {
                    throw ApiException.BadRequest(
                        "repeated_option", $"The form has more than one '{name}' part. Send one.");
                }
                continue;
            }
            if (fileName is { Length: > 0 } && !arguments.Knows(name))
            {
                throw ApiException.BadRequest("unknown_option",
                    $"The form has a file called {UserText.Quote(name)}. Call it 'graph' or 'nodes'.");
            }

            var length = await part.Body.ReadAtLeastAsync(text, text.Length, throwOnEndOfStream: false, cancellation);
            if (length > LongestFieldBytes)
            {
                throw ApiException.BadRequest("invalid_option",
                    $"The field {UserText.Quote(name)} is longer than {LongestFieldBytes:N0} bytes.");
            }
            arguments.AddField(name, Encoding.UTF8.GetString(text, 0, length));
            fieldBytes += length;
        }

        if (!files.TryGetValue("graph", out var graph))
        {
            throw ApiException.BadRequest(
                "missing_graph", "The form has no 'graph' part. With curl, add -F graph=@FILE.");
        }
        // A browser sends a file input that was left blank as an empty part with no file name.
        var nodes = files.GetValueOrDefault("nodes");
        var hasNodes = nodes is { Content.Length: > 0 } or { Name: not null };
        return new(graph.Content, hasNodes ? nodes.Content : null, graph.Name);
    }

    private static ApiException Malformed(string why) =>
        ApiException.BadRequest("invalid_multipart", $"The multipart form cannot be read. {why}");
}
