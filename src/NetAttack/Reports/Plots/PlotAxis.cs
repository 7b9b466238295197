using System.Globalization;

namespace NetAttack.Reports.Plots;

/// <summary>Maps a range of values, widened to round numbers, onto a range of pixels.</summary>
internal sealed class PlotAxis
{
    private const int MostIntervals = 6;

    private readonly decimal _interval;
    private readonly decimal _low;
    private readonly decimal _high;
    private readonly double _startPixel;
    private readonly double _endPixel;

    public PlotAxis(decimal low, decimal high, double startPixel, double endPixel, decimal leastInterval = 0)
    {
        _interval = Math.Max(leastInterval, RoundInterval((high > low ? high - low : 1) / MostIntervals));
        _low = Math.Floor(low / _interval) * _interval;
        _high = Math.Max(Math.Ceiling(high / _interval) * _interval, _low + _interval);
        _startPixel = startPixel;
        _endPixel = endPixel;
    }

    public double Pixel(decimal value) =>
        Math.Round(_startPixel + ((double)((value - _low) / (_high - _low)) * (_endPixel - _startPixel)), 2);

    public IEnumerable<(double Pixel, string Label)> Ticks()
    {
        for (var value = _low; value <= _high; value += _interval)
            yield return (Pixel(value), value.ToString("0.############", CultureInfo.InvariantCulture));
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that reaches <paramref name="least"/>.</summary>
    private static decimal RoundInterval(decimal least)
    {
        var power = (decimal)Math.Pow(10, Math.Floor(Math.Log10((double)least)));
        return new[] { power, 2 * power, 5 * power, 10 * power }.First(interval => interval >= least);
    }
}
