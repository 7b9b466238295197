using System.Text.Json;
using System.Text.Json.Serialization;
using NetAttack.Jobs;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Reports.Tables;

/// <summary>The objects that reports serialise whole. Their writers are generated, for the native command.</summary>
[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(JobSummary))]
[JsonSerializable(typeof(Spectrum))]
[JsonSerializable(typeof(EfficiencyCurve))]
[JsonSerializable(typeof(RunBand))]
[JsonSerializable(typeof(Slice<WeakNodeRow>))]
[JsonSerializable(typeof(Slice<WeakLinkRow>))]
internal sealed partial class ReportJson : JsonSerializerContext;
