namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>The units of flow that EPANET and SWMM know.</summary>
internal static class FlowUnits
{
    /// <summary>The usual symbol for a file's keyword. Null for a keyword that is not known.</summary>
    public static string? Of(string keyword) => keyword.ToUpperInvariant() switch
    {
        "CFS" => "cfs",
        "GPM" => "gpm",
        "MGD" => "mgd",
        "IMGD" => "imperial mgd",
        "AFD" => "acre-ft/d",
        "LPS" or "SI" => "L/s",
        "LPM" => "L/min",
        "MLD" => "ML/d",
        "CMS" => "m³/s",
        "CMH" => "m³/h",
        "CMD" => "m³/d",
        _ => null,
    };
}
