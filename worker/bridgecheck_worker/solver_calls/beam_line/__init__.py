"""The calls for one simple or continuous beam.

`live_load` and `dead_load` are the calls. `layout` gives their beams, and `cases` and `loading` their loads.
`analysis` solves each beam, `places` names its forces, `uplift` warns, and `report` writes the record.
`along_girders` gives the forces at the sections that `checked_sections` lays out.
`deck_strip` is the call for a strip of deck across the girders.
They may import `solvers.beam_line`, and no other solver's calls.
"""
