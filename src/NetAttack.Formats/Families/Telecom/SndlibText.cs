using System.Buffers;
using System.Text;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Telecom;

/// <summary>
/// SNDlib's native format: sections such as <c>NODES ( id ( x y ) … )</c> and
/// <c>LINKS ( id ( source target ) capacity cost routingCost setupCost ( modules ) … )</c>.
/// </summary>
internal sealed class SndlibText
{
    /// <summary>The numbers after a link's ends, by the names that the XML gives them.</summary>
    private static readonly string[] LinkColumns = ["capacity", "cost", "routingCost", "setupCost"];
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create(" \t\r\n()#"u8);

    private readonly TokenScanner scanner;
    private readonly NetworkDraft draft;
    private readonly DeclaredNodes nodes;
    private readonly LinkAttributes attributes;
    private bool isAtEnd;

    public SndlibText(GraphFile file)
    {
        scanner = new TokenScanner(file.Text);
        draft = file.NewDraft(() => scanner.Line);
        nodes = new DeclaredNodes(draft);
        attributes = new LinkAttributes(draft);
    }

    public NetworkDraft Read()
    {
        Next();
        while (!isAtEnd)
        {
            var section = Encoding.UTF8.GetString(Word());
            Expect('(');
            if (section == "NODES") ReadNodes();
            else if (section == "LINKS") ReadLinks();
            else SkipRestOfList();
        }
        nodes.Finish();
        return draft;
    }

    private void ReadNodes()
    {
        draft.Places.IsGeographic = true;
        while (!Accept(')'))
        {
            var node = nodes.Add(Word());
            if (!Accept('(') || Accept(')')) continue;
            var longitude = Numerals.Value(Word());
            var latitude = Numerals.Value(Word());
            draft.Places.Set(node, longitude ?? double.NaN, latitude ?? double.NaN);
            Expect(')');
        }
    }

    private void ReadLinks()
    {
        var idField = attributes.FieldOf("id"u8);
        var fields = Array.ConvertAll(LinkColumns, name => attributes.FieldOf(name));
        while (!Accept(')'))
        {
            attributes.Note(idField, Word());
            Expect('(');
            var source = Word();
            var target = Word();
            Expect(')');
            foreach (var field in fields) attributes.Note(field, Word());
            attributes.AddEdge(source, target);
            Expect('(');
            SkipRestOfList();
        }
    }

    private void SkipRestOfList()
    {
        for (var depth = 1L; depth > 0;)
        {
            if (Accept('(')) depth++;
            else if (Accept(')')) depth--;
            else Word();
        }
    }

    private byte[] Word()
    {
        if (isAtEnd || scanner.Token is [(byte)'(' or (byte)')']) throw Unexpected("a name or a number");
        var word = scanner.Token.ToArray();
        Next();
        return word;
    }

    private bool Accept(char mark)
    {
        if (isAtEnd || scanner.Token[0] != mark) return false;
        Next();
        return true;
    }

    private void Expect(char mark)
    {
        if (!Accept(mark)) throw Unexpected($"\"{mark}\"");
    }

    private InputException Unexpected(string expected) => isAtEnd
        ? Faults.CutShort("A section opens and is never closed.", scanner.Line)
        : Faults.Malformed($"Expected {expected}, not {Faults.Quote(scanner.Token)}.", scanner.Line);

    private void Next()
    {
        while (scanner.Start())
        {
            // The header starts with a question mark, and is passed over like a comment.
            if (scanner.Token[0] is (byte)'#' or (byte)'?')
            {
                scanner.ExtendToLineEnd();
                continue;
            }
            if (scanner.Token[0] is not ((byte)'(' or (byte)')')) scanner.ExtendTo(WordEnds);
            return;
        }
        isAtEnd = true;
    }
}
