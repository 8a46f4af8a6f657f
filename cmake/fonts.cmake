# What the paperwork prints its text with.
target_link_libraries(nestwright_formats PRIVATE PkgConfig::pangocairo)
