"""L∞ and K from samples over time. See docs/methods/growth.md.

timeline    a sample's fish by date
describe    ELEFAN and the likelihood fit, as records
modes       the likelihood fit and its intervals; `mixture` and `season` are its model
supply      the values that a status or a report was not given
weighting   the samples of a short-lived stock, as a year's catch
"""
