namespace NetAttack.Formats.Tests.Support;

/// <summary>Made-up networks in the formats that are a folder of tables.</summary>
internal static class Folders
{
    public static (string Name, byte[] Content)[] Pypsa() => Encoded(
        ("grid/buses.csv", "name,v_nom,x,y\nAsh,220,11.5,44\nBirch,220,0,0\nCedar,110,,\nYew,110,,\n"),
        ("grid/lines.csv", ",bus0,bus1,length,num_parallel,active\nl1,Ash,Birch,8,2.0,True\nl2,Ash,Yew,9,1,False\n"),
        ("grid/transformers.csv", "name,bus0,bus1\nt1,Birch,Cedar\n"),
        ("grid/links.csv", "name;bus0;bus1;bus2;length\ndc;Cedar;Birch;;2,5\n"),
        ("grid/loads.csv", "name,bus,p_set\ntown,Birch,30\nmill,Birch,1\nfarm,Cedar,\n"),
        ("grid/loads-p_set.csv", ",mill,farm\n0,4,1\n1,6,2\n"),
        ("grid/generators.csv", "name,bus,p_nom,p_nom_opt,carrier\ng,Ash,50,,gas\nw,Ash,5,20,wind\ns,Birch,99,,load\n"),
        ("grid/storage_units.csv", "name,bus,p_nom\nlake,Cedar,3\n"),
        ("grid/results/buses.csv", "name\nOak\n"));

    public static (string Name, byte[] Content)[] Gmns() => Encoded(
        ("node.csv", "name,node_id,x_coord,y_coord\n,1,11.5,44\n,2,,\n,3,,\n,4,,\n"),
        ("link.csv", "link_id,name,from_node_id,to_node_id,directed,length\n"
            + "10,High St,1,2,true,5\n11,High St,2,1,true,5\n12,,2,3,false,7\n"),
        ("config.csv", "dataset_name,crs\nmade up,EPSG:4326\n"),
        ("lane.csv", "lane_id,link_id\n1,10\n"));

    private static (string, byte[])[] Encoded(params (string Name, string Text)[] files) =>
        Array.ConvertAll(files, file => (file.Name, Uploads.Utf8(file.Text)));
}
