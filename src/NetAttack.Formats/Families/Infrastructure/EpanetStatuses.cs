using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>What the sections of an EPANET file say about links being open or closed.</summary>
internal sealed class EpanetStatuses
{
    private readonly Dictionary<string, bool> startsClosed = [];
    private readonly HashSet<string> openedLater = [];
    private bool isInActions;

    /// <param name="isListedClosed">What the link's own row says, which [STATUS] overrides.</param>
    public bool StartsClosed(string link, bool isListedClosed) => startsClosed.GetValueOrDefault(link, isListedClosed);

    public bool IsOpenedLater(string link) => openedLater.Contains(link);

    public void Read(string section, LineWords words)
    {
        switch (section)
        {
            case "[STATUS]" when words.Count > 2 && words.Is(2, "closed"):
                throw Faults.Malformed("A range of links is closed here. Give each link a row of its own.", words.Line);
            case "[STATUS]":
                startsClosed[words.Text(0)] = words.Is(1, "closed");
                break;
            // LINK 9 OPEN IF NODE 2 BELOW 110
            case "[CONTROLS]" when !words.Is(2, "closed"):
                openedLater.Add(words.Text(1));
                break;
            // THEN PUMP 9 STATUS IS OPEN
            case "[RULES]":
                if (!words.Is(0, "and")) isInActions = words.Is(0, "then") || words.Is(0, "else");
                if (isInActions && !words.Is(5, "closed")) openedLater.Add(words.Text(2));
                break;
            case "[PUMPS]" when Enumerable.Range(3, words.Count).Any(word => words.Is(word, "pattern")):
                openedLater.Add(words.Text(0));
                break;
        }
    }
}
