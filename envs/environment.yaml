# For conda users: `conda env create -f envs/environment.yaml`, activate it, then `pip install --no-deps .`
name: glossina
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - pip
  - pip:
      - -r requirements.txt
