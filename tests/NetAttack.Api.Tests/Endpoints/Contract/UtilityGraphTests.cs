using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Endpoints.Contract;

/// <summary>What a stored graph says of its demand, supply, circuits and links' names.</summary>
[Collection(nameof(SharedService))]
public sealed class UtilityGraphTests(SharedService service)
{
    private const string Village = """
        [RESERVOIRS]
        well 60
        [JUNCTIONS]
        a 10 2.5
        b 10 4
        [PUMPS]
        =U1 well a POWER 20
        U2 well a POWER 20
        [PIPES]
        P1 a b 100 12 100
        [OPTIONS]
        Units LPS
        [END]
        """;

    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task They_come_back_from_storage()
    {
        var path = (await api.UploadAsync(Village)).GraphPath();

        var graph = await api.JsonAsync(path);
        string[] facts = ["demand", "sources", "demandUnit", "commodity", "hasCircuits", "hasLinkNames"];
        Assert.Equal("6.5 1 L/s water true true", string.Join(' ', facts.Select(fact => graph[fact])));
        Assert.Equal(
            ["id,cost,protected,x,y,demand,supply", "well,1,false,,,0,true", "a,1,false,,,2.5,0", "b,1,false,,,4,0"],
            (await api.GetAsync($"{path}/nodes")).CsvLines());
        Assert.Equal(["source,target", "well,a", "a,b"], (await api.GetAsync($"{path}/edges")).CsvLines());
        Assert.Equal(
            ["source,target,circuits,ids", "well,a,2,'=U1|U2", "a,b,1,P1"],
            (await api.GetAsync($"{path}/edges?details=true")).CsvLines());
    }
}
