namespace PopLab;

/// <summary>A stock-and-flow model is put together wrongly. The message says where.</summary>
public sealed class StockAndFlowException(string message) : Exception(message);
