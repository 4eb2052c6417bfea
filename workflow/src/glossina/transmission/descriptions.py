"""The long name and units of each parameter."""

from glossina.files.labels import Labels

PARAMETERS = Labels(
    {
        "R0": ("basic reproduction number", "1"),
        "r": ("bites on a high-risk person, relative to a low-risk one", "1"),
        "k1": ("share of people at low risk", "1"),
        "eta_post": ("stage 1 passive detection rate", "1/day"),
        "gamma_post": ("stage 2 exit rate once activities start", "1/day"),
        "gamma_pre": ("stage 2 exit rate before activities", "1/day"),
        "specificity": ("specificity of active screening", "1"),
        "specificity_msf": ("specificity of active screening by MSF", "1"),
        "u": ("share of stage 2 exits that are reported", "1"),
        "d_change": ("midpoint of the improvement in passive detection", "year"),
        "d_steep": ("speed of the improvement in passive detection", "1/year"),
        "eta_amp": ("relative improvement in stage 1 passive detection", "1"),
        "gamma_amp": ("relative improvement in the stage 2 exit rate", "1"),
        "f_A": ("share of blood meals taken on reservoir animals", "1"),
        "k_A": ("reservoir animals per human", "1"),
        "year": ("calendar year", "year"),
        "draw": ("draw of the parameters", "1"),
        "variant": ("model variant", "1"),
    }
)
