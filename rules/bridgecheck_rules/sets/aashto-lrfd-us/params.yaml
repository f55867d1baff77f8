params:
  end_not_described:
    means: ends a check that would fail only on the safe side's guess at a pretensioned girder's end
    text: >
      This section would fail if the girder ended at its bearing's centre, but it lies within the strands' transfer length.
      Give bridge.girders.end_projection and bearing_width, and bridge.girders.strands.diameter.
  bracing_not_stated:
    means: ends a check that would fail only if the deck does not hold a steel girder's top flange
    text: >
      The girder falls short if its top flange is braced only at the cross-frames. Set inputs.deck_braces_flange to true
      if the deck holds that flange, and to false if it does not.
  layout_not_stated:
    means: ends a check that would fail without Appendix A6, where the layout of the cross-frames is not stated
    text: >
      The girder falls short without Appendix A6, which it may use if its cross-frames run parallel to the supports.
      Give bridge.girders.cross_frame_layout.
