"""Smooth regression of every strategy's benefit on some predictors, which fits no term that noise could explain.

Terms are backfitted. Each is shrunk by the amount that its marginal likelihood favours, and left out unless that beats
having no term by a clear margin. The noise of a coefficient is measured where its column lies, and by draw.
"""

from typing import NamedTuple

import numpy as np

from glossina.base.types import Array
from glossina.decision.samples import Clusters
from glossina.decision.terms import Term, Terms, ranks

_PRIOR_VARIANCES = 10 ** np.concatenate([np.arange(0, 4, 0.33), np.arange(4, 15)])
_EVIDENCE = 3.0
"""Twice the log of the likelihood ratio that a lone term needs. Noise gives so much about one time in twenty."""
_SETTLED = 2e-4
_MOST_SWEEPS = 12
_MOST_PAIRS = 6


class Fit(NamedTuple):
    fitted: Array
    held_out: Array
    """To first order, the prediction for each sample from a fit that has not seen its draw."""
    tentative: Array
    """With the terms that were likely, but not clearly so."""


def regress(benefit: Array, terms: Terms, clusters: Clusters) -> Fit:
    """`benefit` is over (strategy, sample). What all strategies share is removed, since it changes no choice."""
    contrasts = benefit - benefit.mean(0)
    mean = contrasts.mean(1, keepdims=True)
    contrasts -= mean
    # Principal components, so that a small difference between two strategies is not lost beside a large one.
    variances, directions = np.linalg.eigh(contrasts @ contrasts.T / contrasts.shape[1])
    keep = variances > 1e-13 * variances[-1]
    if not (keep.any() and terms.count):
        return Fit(*[np.broadcast_to(mean, benefit.shape)] * 3)
    loadings = directions[:, keep] * np.sqrt(variances[keep])
    scores = (loadings / variances[keep]).T @ contrasts

    model = _Backfit(scores, clusters)
    model.add(terms.main)
    if terms.count > 1:
        model.add([term for pair in _likely_pairs(terms, model.residual) for term in terms.pair(*pair)])
    if terms.count > 2:
        model.add(_links(terms, loadings @ (scores - model.residual - model.own_share())))
    fitted = scores - model.residual
    held_out = fitted - model.own_share()
    model.sweep(evidence=0)
    return Fit(*(mean + loadings @ each for each in (fitted, held_out, scores - model.residual)))


class _Backfit:
    def __init__(self, scores: Array, clusters: Clusters) -> None:
        self.residual, self.clusters = scores.copy(), clusters
        self.terms: list[Term] = []
        self.coefficients: list[Array] = []
        self.shrinkage: list[Array] = []

    def add(self, terms: list[Term]) -> None:
        if not terms:
            return
        self.terms += terms
        self.coefficients += [np.zeros((len(self.residual), len(term.basis))) for term in terms]
        self.shrinkage += [np.zeros((len(self.residual), len(term.basis))) for term in terms]
        for _ in range(_MOST_SWEEPS):
            if self.sweep(_EVIDENCE) < _SETTLED * self.residual.shape[1]:
                break

    def sweep(self, evidence: float) -> float:
        variance = np.einsum("ij,ij->i", self.residual, self.residual) / self.residual.shape[1]
        return np.max(sum(self._update(at, variance, evidence) for at in range(len(self.terms))))

    def _update(self, at: int, variance: Array, least_evidence: float) -> Array:
        """Refits one term to what the others leave. Gives the squared change in each score's fit."""
        term, old = self.terms[at], self.coefficients[at]
        step = self.residual @ term.basis.T
        unshrunk = old + step
        least_noise = (variance - (step**2).sum(1) / self.residual.shape[1]).clip(1e-12)[:, None]
        hurdle = least_evidence + 2 * np.log(term.rivals)
        shrinkage = np.zeros_like(old)
        # Most terms fail even if the noise is as low as it can be, which is quick to see.
        rows = np.flatnonzero((unshrunk**2 / least_noise - 1).clip(0).sum(1) > hurdle)
        if len(rows):
            noise = np.maximum(self._noise(term, self.residual[rows] - step[rows] @ term.basis), least_noise[rows])
            noise /= (1 - (len(term.basis) + 1) / self.clusters.count) ** 2  # The fit hides some of it.
            prior = _PRIOR_VARIANCES[:, None, None] * term.spread * noise.mean(1, keepdims=True)
            kept = prior / (prior + noise)
            evidence = (unshrunk[rows] ** 2 / noise * kept - np.log1p(prior / noise)).sum(2)
            best = kept[evidence.argmax(0), np.arange(len(rows))]
            shrinkage[rows] = best * (evidence.max(0) > hurdle)[:, None]
        self.shrinkage[at], self.coefficients[at] = shrinkage, shrinkage * unshrunk
        if (change := self.coefficients[at] - old).any():
            self.residual -= change @ term.basis
        return (change**2).sum(1)

    def _noise(self, term: Term, residual: Array) -> Array:
        if self.clusters.trivial:
            return residual**2 @ term.squares.T
        return np.array([(self.clusters.sums(term.basis * row) ** 2).sum(1) for row in residual])

    def own_share(self) -> Array:
        """How far each sample's own draw pulled the fit towards it."""
        used = [(term, kept) for term, kept in zip(self.terms, self.shrinkage, strict=True) if kept.any()]
        share = np.zeros_like(self.residual)
        if self.clusters.trivial:
            leverage = sum((kept @ term.squares for term, kept in used), share).clip(max=0.5)
            return leverage / (1 - leverage) * self.residual
        for term, kept in used:
            for row in np.flatnonzero(kept.any(1)):
                pull = self.clusters.sums(term.basis * self.residual[row])[:, self.clusters.of_run]
                share[row] += kept[row] @ (term.basis * pull)
        return share


def _likely_pairs(terms: Terms, residual: Array) -> list[tuple[int, int]]:
    """The pairs of predictors whose product best follows what is still unexplained."""
    centred = np.array([rank - rank.mean() for rank in terms.ranks])
    squared = centred**2
    first, second = np.triu_indices(terms.count, 1)
    score = np.zeros(len(first))
    for row in residual if len(first) > _MOST_PAIRS else ():
        match, noise = (centred * row) @ centred.T, (squared * row**2) @ squared.T
        score = np.maximum(score, (match**2 / noise.clip(1e-300))[first, second])
    return [(first[at], second[at]) for at in np.argsort(-score, kind="stable")[:_MOST_PAIRS]]


def _links(terms: Terms, fitted: Array) -> list[Term]:
    """Curves in the two main directions of the fit so far, for predictors that act through a sum or a product."""
    fitted = fitted - fitted.mean(1, keepdims=True)
    variances, directions = np.linalg.eigh(fitted @ fitted.T)
    indices = [ranks(directions[:, at] @ fitted) for at in (-1, -2) if variances[at] > 1e-9 * max(variances[-1], 0)]
    curves = [term for index in indices for term in terms.curve(index, 8, len(fitted))]
    return curves + (terms.surface(indices[0], indices[1], 3, len(fitted)) if len(indices) == 2 else [])
