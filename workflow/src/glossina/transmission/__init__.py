"""The Warwick model of gambiense sleeping sickness: equilibrium, ODE and stochastic twin."""
