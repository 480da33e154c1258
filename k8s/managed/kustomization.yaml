# Hinan on a database that is run elsewhere. Replace every example.org name, and the range in to-database.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: hinan
resources:
  - ../base
  - to-database.yaml

configMapGenerator:
  - name: services
    behavior: merge
    literals:
      - HINAN_DB_URL=jdbc:postgresql://database.example.org:5432/hinan?sslmode=verify-full&sslrootcert=/etc/hinan/database/ca.crt
      - HINAN_DB_USER=hinan

images:
  - name: registry.example.org/hinan/gateway
    newName: your-registry.example.org/hinan/gateway
    newTag: 1.0.0
  - name: registry.example.org/hinan/risk-map-service
    newName: your-registry.example.org/hinan/risk-map-service
    newTag: 1.0.0
  - name: registry.example.org/hinan/route-ga-service
    newName: your-registry.example.org/hinan/route-ga-service
    newTag: 1.0.0
  - name: registry.example.org/hinan/shelter-assign-service
    newName: your-registry.example.org/hinan/shelter-assign-service
    newTag: 1.0.0
  - name: registry.example.org/hinan/restoration-service
    newName: your-registry.example.org/hinan/restoration-service
    newTag: 1.0.0

patches:
  - path: database-certificate.yaml
    target: {kind: Deployment, labelSelector: "app.kubernetes.io/component in (api, worker)"}
  - target: {kind: Ingress}
    patch: |
      - {op: replace, path: /spec/rules/0/host, value: hinan.example.org}
      - {op: replace, path: /spec/tls/0/hosts/0, value: hinan.example.org}
