footfall_layer(sender USES protocol LIBRARIES Threads::Threads)
