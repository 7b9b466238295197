using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Json;

/// <summary>A file seen as JSON.</summary>
internal static class JsonView
{
    extension(GraphFile file)
    {
        /// <summary>The top level.</summary>
        public JsonOutline Json => file.View(() => JsonOutline.Of(file.Text, file.Context));
    }
}
