params:
  end_not_described:
    means: ends a check that would fail only on the safe side's guess at a pretensioned girder's end
    text: >
      This section would fail if the girder ended at its bearing's centre, but it lies within the strands' transfer length.
      Give bridge.girders.end_projection and bearing_width, and bridge.girders.strands.diameter.
