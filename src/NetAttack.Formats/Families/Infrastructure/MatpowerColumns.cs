namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// The columns of a MATPOWER case's tables, counted from 0, and the constants that its code names them by.
/// </summary>
internal static class MatpowerColumns
{
    public const int BusType = 1;
    public const int Load = 2;
    public const int GeneratorStatus = 7;
    public const int MostOutput = 8;
    public const int RateA = 5;
    public const int RateC = 7;
    public const int BranchStatus = 10;
    public const int DcLineStatus = 2;

    /// <summary>A branch's columns as case files head them.</summary>
    public static string[] BranchHeadings { get; } =
        Words("fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax");

    public static string[] Branch { get; } =
        Words("F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX");

    public static string[] Bus { get; } = Words("BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN");

    public static string[] Generator { get; } = Words("GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN");

    private static string[] Words(string text) => text.Split(' ');
}
