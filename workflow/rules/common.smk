def analysis():
    return ANALYSIS


def posteriors(zone):
    return [f"results/zones/{zone}/posterior_{variant}.nc" for variant in ANALYSIS.zones[zone].fit.variants]
