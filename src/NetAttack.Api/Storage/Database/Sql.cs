using System.Data;
using System.Text.Json;
using Dapper;
using NetAttack.Core;
using Npgsql;
using NpgsqlTypes;

namespace NetAttack.Api.Storage.Database;

/// <summary>How rows map to our types, and what several stores' statements share.</summary>
internal static class Sql
{
    /// <summary>For statements whose time grows with the size of a graph.</summary>
    public const int NoTimeout = 0;

    /// <summary>Run before taking a lock that others wait for, so that a frozen process cannot keep it.</summary>
    public const string EndTransactionIfIdle = "SET LOCAL idle_in_transaction_session_timeout = '20s'";

    /// <summary>
    /// Equality that no index serves, for a check beside a row's id. While a table is small every index looks as good
    /// as its key, and a prepared statement would keep the wrong one.
    /// </summary>
    public const string Is = "IS NOT DISTINCT FROM";

    /// <summary>Lets a property or parameter of this type stand for a json column.</summary>
    public static void StoreAsJson<T>() => SqlMapper.AddTypeHandler(new JsonHandler<T>());

    private sealed class JsonHandler<T> : SqlMapper.TypeHandler<T>
    {
        public override T? Parse(object value) => JsonSerializer.Deserialize<T>((string)value, ApiJson.Options);

        public override void SetValue(IDbDataParameter parameter, T? value)
        {
            ((NpgsqlParameter)parameter).NpgsqlDbType = NpgsqlDbType.Json;
            parameter.Value = JsonSerializer.Serialize(value, ApiJson.Options);
        }
    }
}
