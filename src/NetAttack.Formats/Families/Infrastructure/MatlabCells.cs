using System.Globalization;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>Splits a row of a MATLAB matrix into cells, and works out those that are plain arithmetic.</summary>
internal static class MatlabCells
{
    /// <summary>Bounds the depth of the recursion too.</summary>
    private const int LongestExpression = 200;

    /// <summary>
    /// Spaces part cells unless they stand around an operator: <c>1 -2</c> is two, and <c>1 - 2</c> is one.
    /// </summary>
    public static string[] Split(string row)
    {
        List<string> cells = [];
        var start = -1;
        var end = -1;
        var depth = 0;
        for (var at = 0; at <= row.Length; at++)
        {
            if (at < row.Length && row[at] == ' ') continue;
            var isComma = at == row.Length || (depth == 0 && row[at] == ',');
            var startsCell = !isComma && start >= 0 && depth == 0 && at > end && !Joins(row, end - 1, at);
            if (start >= 0 && (isComma || startsCell))
            {
                cells.Add(row[start..end]);
                start = -1;
            }
            if (isComma) continue;
            if (start < 0) start = at;
            end = at + 1;
            if (row[at] == '(') depth++;
            else if (row[at] == ')') depth--;
        }
        return [.. cells];
    }

    /// <summary>Null unless the cell is made of numbers, known variables, + − * / ^, parentheses and sqrt.</summary>
    public static double? Value(string cell, IReadOnlyDictionary<string, double>? variables = null)
    {
        if (!double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            value = cell.Length > LongestExpression ? double.NaN : new Parser(cell, variables).Whole();
        return double.IsNaN(value) ? null : value;
    }

    /// <summary>Whether the characters on the two sides of a gap belong to one expression.</summary>
    private static bool Joins(string row, int before, int after) =>
        row[before] is '+' or '-' or '*' or '/' or '^'
        || row.AsSpan(after) is ['*' or '/' or '^', ..] or ['+' or '-', ' ', ..] or ['.', '*' or '/' or '^', ..];

    /// <summary>Recursive descent. Whatever it does not know is NaN, which spreads to the result.</summary>
    private sealed class Parser(string cell, IReadOnlyDictionary<string, double>? variables)
    {
        private readonly string text = cell.Replace(" ", "").Replace(".*", "*").Replace("./", "/").Replace(".^", "^");
        private int at;
        private bool isUnknown;

        public double Whole() => Sum() is var value && at == text.Length && !isUnknown ? value : double.NaN;

        private double Sum()
        {
            var value = Product();
            while (true)
            {
                if (Accept('+')) value += Product();
                else if (Accept('-')) value -= Product();
                else return value;
            }
        }

        private double Product()
        {
            var value = Signed();
            while (true)
            {
                if (Accept('*')) value *= Signed();
                else if (Accept('/')) value /= Signed();
                else return value;
            }
        }

        private double Signed()
        {
            if (Accept('-')) return -Signed();
            if (Accept('+')) return Signed();
            var value = Operand();
            while (Accept('^')) value = Math.Pow(value, Accept('-') ? -Operand() : Operand());
            return value;
        }

        private double Operand()
        {
            if (Accept('('))
            {
                var inner = Sum();
                isUnknown |= !Accept(')');
                return inner;
            }
            var word = TakeWord();
            if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)) return value;
            if (variables is not null && variables.TryGetValue(word, out value)) return value;
            value = word switch
            {
                "sqrt" => Math.Sqrt(Operand()),
                "true" => 1,
                "false" => 0,
                "pi" => Math.PI,
                "Inf" or "inf" => double.PositiveInfinity,
                _ => double.NaN,
            };
            isUnknown |= double.IsNaN(value);
            return value;
        }

        private string TakeWord()
        {
            var start = at;
            while (at < text.Length
                && (char.IsAsciiLetterOrDigit(text[at]) || text[at] is '.' or '_' || IsExponentSign(start)))
            {
                at++;
            }
            return text[start..at];
        }

        private bool IsExponentSign(int start) =>
            at > start && text[at] is '+' or '-' && text[at - 1] is 'e' or 'E' && !char.IsAsciiLetter(text[start]);

        private bool Accept(char mark)
        {
            if (at == text.Length || text[at] != mark) return false;
            at++;
            return true;
        }
    }
}
