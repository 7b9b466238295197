using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Packing;

/// <summary>A format that is recognised but not read, with advice on converting it to one that is.</summary>
internal sealed record UnsupportedFormat(string What, string Advice)
{
    public static UnsupportedFormat Psse { get; } =
        new("a PSS/E case", "Convert it with MATPOWER's psse2mpc('case.raw', 'case.m'), and send case.m.");

    public static UnsupportedFormat Pandapower { get; } = new(
        "a pandapower network",
        "Send the file that networkx.write_edgelist(pandapower.topology.create_nxgraph(net), \"grid.txt\", "
        + "data=False) writes.");

    public static UnsupportedFormat Pypower { get; } =
        new("a PYPOWER case", "Save the first two columns of its branch array as CSV, or send the MATPOWER case.");

    public static UnsupportedFormat Matlab { get; } = new(
        "a MATLAB file",
        "For a matrix A, send what [i, j] = find(A); writematrix([i j], 'links.csv') writes. "
        + "For a MATPOWER case, send what savecase('case.m', mpc) writes.");

    public static UnsupportedFormat OpenStreetMap { get; } = new(
        "OpenStreetMap data",
        "Export the ways that you want as GeoJSON lines, or as GraphML with OSMnx's save_graphml.");

    public static UnsupportedFormat Gis { get; } =
        new("a map", "Save the lines as GeoJSON, with QGIS or ogr2ogr -f GeoJSON, or the table of links as CSV.");

    public static UnsupportedFormat ShapefilePart { get; } =
        new("a dBASE table (.dbf)", "Send a shapefile's .shp, .dbf, .prj and .cpg together in a zip.");

    public static UnsupportedFormat Gtfs { get; } = new(
        "a GTFS timetable",
        "Sort stop_times.txt by trip_id and stop_sequence, "
        + "and send each stop_id with the next of its trip as source and target.");

    public static UnsupportedFormat Vna { get; } =
        new("a Netdraw VNA file", "Save it from Netdraw as Pajek, or send only the rows under *Tie data.");

    public static UnsupportedFormat Cytoscape { get; } = new(
        "a Cytoscape session (.cys)",
        "In Cytoscape, choose File > Export > Network to File, as GraphML or Cytoscape.js JSON.");

    public static UnsupportedFormat Xgmml { get; } = Cytoscape with { What = "an XGMML file" };

    public static UnsupportedFormat Gephi { get; } =
        new("a Gephi project (.gephi)", "In Gephi, choose File > Export > Graph file, as GEXF or GraphML.");

    public static UnsupportedFormat Brite { get; } =
        new("a BRITE topology", "Send only the rows under \"Edges:\", with sourceColumn=2 and targetColumn=3.");

    public static UnsupportedFormat Rocketfuel { get; } = new(
        "a Rocketfuel map (.cch)",
        "Send a row for each router with its number and those in its <…>, and set format=adjlist.");

    public static UnsupportedFormat Lgl { get; } = new(
        "an LGL file",
        "Convert it with igraph: Graph.Read_Lgl(\"in.lgl\").write_graphml(\"out.graphml\"). "
        + "If its # lines are only comments, set format=edgelist.");

    public static UnsupportedFormat Pickle { get; } =
        new("a Python pickle", "Loading one can run its code. Save the graph with networkx.write_graphml, or as CSV.");

    public static UnsupportedFormat Picture { get; } = new(
        "a picture", "Send the data that it was drawn from, such as a CSV of source and target or a Graphviz file.");

    public static UnsupportedFormat Mermaid { get; } = new(
        "a Mermaid diagram", "Write each arrow as a row of a CSV: a --> b becomes a,b under the header source,target.");

    public static UnsupportedFormat PlantUml { get; } = new(
        "a PlantUML diagram",
        "Write each arrow or Rel(a, b) as a row a,b of a CSV under the header source,target. "
        + "If the diagram is DOT between @start and @end, send only the DOT.");

    public static UnsupportedFormat Kegg { get; } = new(
        "a KEGG pathway (KGML)", "Open it in Cytoscape with KEGGscape, and export the network as GraphML.");

    public static UnsupportedFormat DrawnPage { get; } = new(
        "a web page that draws a network",
        "Send the page's nodes and edges as JSON, or save the graph with networkx.write_graphml.");

    public static UnsupportedFormat NetCdf { get; } = new(
        "an HDF5 or netCDF file",
        "For a PyPSA network, zip the folder that export_to_csv_folder writes. Otherwise save the links as CSV.");

    public static UnsupportedFormat Office { get; } = new(
        "an OpenDocument, Word or Numbers file", "Save the table as .xlsx or CSV.");

    public static UnsupportedFormat Other(string what) => new(
        what, "Send an edge list, such as a CSV of source and target, bare or in gzip, bzip2, xz, zstd, zip or tar.");

    public InputException Refusal() => Faults.Unsupported(What, Advice);
}
